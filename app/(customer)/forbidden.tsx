export { ForbiddenPage as default } from "@/components/layout/problem-page";
