export { GET } from "@/app/(customer)/requests/[id]/pdf/route";
