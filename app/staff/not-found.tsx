export { NotFoundPage as default } from "@/components/layout/problem-page";
