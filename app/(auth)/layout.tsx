export { PlainFrame as default } from "@/components/layout/frames";
