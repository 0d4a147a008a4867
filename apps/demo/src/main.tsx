import { render } from "preact";
import { start } from "./state/start";
import { App } from "./ui/app";
import "./styles/index.css";

start();
render(<App />, document.querySelector("#app") ?? document.body);
