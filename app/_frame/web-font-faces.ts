// A stylesheet can be loaded on demand only through a module.
import "./web-font.css";
