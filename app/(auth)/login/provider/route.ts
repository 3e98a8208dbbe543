import { startProviderSignIn } from "@/lib/web/provider-sign-in";

export const GET = startProviderSignIn;
