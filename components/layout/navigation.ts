import {
  AlarmClock,
  Bell,
  BookOpenText,
  Building2,
  CalendarDays,
  CalendarRange,
  ChartColumn,
  CirclePlus,
  ClipboardCheck,
  Coins,
  Download,
  FilePenLine,
  FileSignature,
  FileText,
  History,
  House,
  Inbox,
  Landmark,
  ListChecks,
  Mail,
  Megaphone,
  Play,
  Printer,
  Settings,
  Tags,
  TrendingUp,
  Upload,
  Users,
  Vault,
  Wallet,
  type LucideIcon,
} from "lucide-react";
import type { layoutMessages } from "@/lib/i18n/messages/layout";
import type { StaffRole } from "@/lib/platform/use-case/context";

type Words = (typeof layoutMessages)["ja"];

interface Destination<Name> {
  name: Name;
  href: string;
  icon: LucideIcon;
  leastRole?: StaffRole;
}

export const CUSTOMER_NAVIGATION: readonly Destination<keyof Words["customerLinks"]>[] = [
  { name: "home", href: "/", icon: House },
  { name: "bills", href: "/bills", icon: FileText },
  { name: "usage", href: "/usage", icon: ChartColumn },
  { name: "payments", href: "/payments", icon: Wallet },
  { name: "contracts", href: "/contracts", icon: FileSignature },
  { name: "requests", href: "/requests", icon: ClipboardCheck },
  { name: "notices", href: "/notices", icon: Bell },
  { name: "prices", href: "/prices", icon: Tags },
];

export const STAFF_NAVIGATION: readonly {
  group?: keyof Words["staffGroups"];
  links: readonly Destination<keyof Words["staffLinks"]>[];
}[] = [
  { links: [{ name: "today", href: "/staff", icon: ListChecks }] },
  {
    group: "billing",
    links: [
      { name: "billing", href: "/staff/billing", icon: Play },
      { name: "bills", href: "/staff/bills", icon: FileText },
      { name: "corrections", href: "/staff/corrections", icon: FilePenLine },
      { name: "paper", href: "/staff/paper", icon: Printer },
      { name: "imports", href: "/staff/imports", icon: Upload },
    ],
  },
  {
    group: "money",
    links: [
      { name: "payments", href: "/staff/payments", icon: Coins },
      { name: "debits", href: "/staff/debits", icon: Landmark },
      { name: "overdue", href: "/staff/overdue", icon: AlarmClock },
      { name: "installments", href: "/staff/installments", icon: CalendarRange },
      { name: "deposits", href: "/staff/deposits", icon: Vault },
      { name: "charges", href: "/staff/charges", icon: CirclePlus },
      { name: "exports", href: "/staff/exports", icon: Download },
    ],
  },
  {
    group: "customers",
    links: [
      { name: "requests", href: "/staff/requests", icon: Inbox },
      { name: "revisions", href: "/staff/revisions", icon: TrendingUp },
      { name: "customers", href: "/staff/customers", icon: Building2 },
      { name: "contracts", href: "/staff/contracts", icon: FileSignature },
      { name: "announcements", href: "/staff/announcements", icon: Megaphone },
    ],
  },
  {
    group: "setup",
    links: [
      { name: "rates", href: "/staff/rates", icon: Tags },
      { name: "menus", href: "/staff/menus", icon: BookOpenText },
      { name: "calendars", href: "/staff/calendars", icon: CalendarDays },
      { name: "settings", href: "/staff/settings", icon: Settings, leastRole: "administrator" },
      { name: "users", href: "/staff/users", icon: Users, leastRole: "administrator" },
      { name: "outbox", href: "/staff/outbox", icon: Mail, leastRole: "administrator" },
      { name: "audit", href: "/staff/audit", icon: History, leastRole: "administrator" },
    ],
  },
];
