export { Frame as default } from "@/components/layout/frames";
