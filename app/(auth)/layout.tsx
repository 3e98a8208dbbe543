export { PlainFrame as default } from "../_frame/frames";
