"use client";

export { ErrorPage as default } from "@/components/layout/problem-page";
