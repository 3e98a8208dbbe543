import {
  Bell,
  BookCheck,
  Building2,
  CalendarSync,
  ChartColumn,
  ClipboardCheck,
  Coins,
  FileSignature,
  FileText,
  House,
  Inbox,
  ListChecks,
  Settings,
  Tags,
  Wallet,
  type LucideIcon,
} from "lucide-react";
import type { layoutMessages } from "@/lib/i18n/messages/layout";

type Words = (typeof layoutMessages)["ja"];

export interface StaffLink {
  name: keyof Words["staffLinks"];
  href: string;
  /** Another page for which this entry is the current one. */
  also?: string;
  icon?: LucideIcon;
}

export interface StaffGroup {
  group: keyof Words["staffGroups"];
  icon: LucideIcon;
  isForAdministrators?: boolean;
  links: readonly StaffLink[];
}

const HOME_PAGES = ["/", "/staff"];

/** On the page itself, or on one below it. */
export const isAt = (pathname: string, href: string): boolean =>
  pathname === href || (!HOME_PAGES.includes(href) && pathname.startsWith(`${href}/`));

export const CUSTOMER_NAVIGATION: readonly { name: keyof Words["customerLinks"]; href: string; icon: LucideIcon }[] = [
  { name: "home", href: "/", icon: House },
  { name: "bills", href: "/bills", icon: FileText },
  { name: "usage", href: "/usage", icon: ChartColumn },
  { name: "payments", href: "/payments", icon: Wallet },
  { name: "contracts", href: "/contracts", icon: FileSignature },
  { name: "requests", href: "/requests", icon: ClipboardCheck },
  { name: "notices", href: "/notices", icon: Bell },
  { name: "prices", href: "/prices", icon: Tags },
];

/** What staff open every day comes first. The rest is folded by task, in the order of a month. */
export const STAFF_NAVIGATION: readonly (StaffLink | StaffGroup)[] = [
  { name: "today", href: "/staff", icon: ListChecks },
  { name: "requests", href: "/staff/requests", icon: Inbox },
  { name: "customers", href: "/staff/customers", icon: Building2 },
  { name: "contracts", href: "/staff/contracts", icon: FileSignature },
  { name: "bills", href: "/staff/bills", icon: FileText },
  {
    group: "billing",
    icon: CalendarSync,
    links: [
      { name: "imports", href: "/staff/imports" },
      { name: "billing", href: "/staff/billing" },
      { name: "paper", href: "/staff/paper" },
      { name: "corrections", href: "/staff/corrections" },
      { name: "charges", href: "/staff/charges" },
    ],
  },
  {
    group: "money",
    icon: Coins,
    links: [
      { name: "payments", href: "/staff/payments" },
      { name: "debits", href: "/staff/debits" },
      { name: "overdue", href: "/staff/overdue" },
      { name: "installments", href: "/staff/installments" },
      { name: "deposits", href: "/staff/deposits" },
    ],
  },
  { name: "monthEnd", href: "/staff/payments/month-end", also: "/staff/exports", icon: BookCheck },
  {
    group: "prices",
    icon: Tags,
    links: [
      { name: "rates", href: "/staff/rates" },
      { name: "menus", href: "/staff/menus" },
      { name: "revisions", href: "/staff/revisions" },
      { name: "calendars", href: "/staff/calendars" },
      { name: "announcements", href: "/staff/announcements" },
    ],
  },
  {
    group: "setup",
    icon: Settings,
    isForAdministrators: true,
    links: [
      { name: "settings", href: "/staff/settings" },
      { name: "users", href: "/staff/users" },
      { name: "outbox", href: "/staff/outbox" },
      { name: "audit", href: "/staff/audit" },
    ],
  },
];

/** The entry of the page itself, or else of the nearest page above it. */
export function staffLinkAt(pathname: string): StaffLink | undefined {
  return STAFF_NAVIGATION.flatMap((entry) => ("links" in entry ? entry.links : entry))
    .filter(({ href, also = href }) => isAt(pathname, href) || isAt(pathname, also))
    .sort((a, b) => b.href.length - a.href.length)[0];
}
