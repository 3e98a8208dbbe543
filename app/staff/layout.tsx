export { Frame as default } from "../_frame/frames";
