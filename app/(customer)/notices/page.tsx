import type { ReactNode } from "react";
import { customerPage } from "@/components/layout/pages";
import {
  ActionButton,
  Badge,
  ButtonLink,
  EmptyState,
  FilterForm,
  optionsOf,
  PageHeader,
  Pagination,
  SelectField,
  Tabs,
  TextField,
} from "@/components/ui";
import { classes } from "@/components/ui/classes";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { noticeMessages } from "@/lib/i18n/messages/notices";
import { countUnreadNotices, listNotices, type ListedNotice } from "@/lib/platform/notices/list-notices";
import { markAllNoticesReadAction, markNoticeReadAction } from "./actions";

function NoticeItem({
  notice,
  locale,
  canMark,
}: {
  notice: ListedNotice;
  locale: Locale;
  canMark: boolean;
}): ReactNode {
  const words = noticeMessages[locale];
  const title = notice.title[locale];
  const named = (label: string): ReactNode => (
    <>
      {label}
      <span className="sr-only">: {title}</span>
    </>
  );
  return (
    <li className={classes("flex flex-wrap items-start gap-x-6 gap-y-2 p-4", notice.isUnread && "bg-key-50/50")}>
      <div className="min-w-0 flex-1 basis-72 space-y-1">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1 text-[0.8125rem] text-muted">
          {notice.isUnread && <Badge tone="info">{words.unread}</Badge>}
          <time dateTime={notice.day}>{formats[locale].day(notice.day)}</time>
          <Badge>{words.kinds[notice.kind]}</Badge>
          {notice.siteName && !title.includes(notice.siteName) && notice.siteName}
        </div>
        <h2 className={classes("text-navy", notice.isUnread ? "font-bold" : "font-medium")}>{title}</h2>
        <p className="max-w-3xl text-sm leading-relaxed wrap-anywhere whitespace-pre-line">{notice.body[locale]}</p>
      </div>
      {notice.isUnread && canMark ? (
        <ActionButton small action={markNoticeReadAction} hidden={{ noticeId: notice.id }}>
          {named(notice.link ? words.open : words.markRead)}
        </ActionButton>
      ) : (
        notice.link && (
          <ButtonLink small variant="secondary" href={notice.link}>
            {named(words.open)}
          </ButtonLink>
        )
      )}
    </li>
  );
}

export default customerPage(async ({ context, actor, locale, query }) => {
  const words = noticeMessages[locale];
  const common = commonMessages[locale];
  const title = layoutMessages[locale].customerLinks.notices;
  const [found, unread] = await Promise.all([listNotices(context, query), countUnreadNotices(context)]);
  const canMark = !actor.viewedByStaff;
  const showsUnread = query.unread === "1";
  const nothing = showsUnread ? words.noneUnread : words.none;
  return (
    <>
      <PageHeader
        title={title}
        description={words.lead}
        actions={
          canMark && unread > 0 && <ActionButton action={markAllNoticesReadAction}>{words.markAllRead}</ActionButton>
        }
      />
      <Tabs
        label={title}
        tabs={[
          { label: common.all, href: "/notices", current: !showsUnread },
          { label: words.unread, href: "/notices?unread=1", current: showsUnread, count: unread },
        ]}
      />
      <FilterForm hidden={showsUnread ? { unread: "1" } : undefined}>
        <TextField name="q" label={common.keyword} />
        <SelectField name="kind" label={words.kind} blank options={optionsOf(words.kinds)} />
      </FilterForm>
      {found.total === 0 ? (
        <EmptyState title={query.q || query.kind ? common.noMatches : nothing} />
      ) : (
        <ul className="divide-y divide-line overflow-hidden rounded-8 border border-line bg-white">
          {found.rows.map((notice) => (
            <NoticeItem key={notice.id} notice={notice} locale={locale} canMark={canMark} />
          ))}
        </ul>
      )}
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
