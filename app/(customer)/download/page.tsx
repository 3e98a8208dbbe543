import { notFound } from "next/navigation";
import { signedInPage } from "@/components/layout/pages";
import { ButtonLink, ButtonRow, DownloadLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { localPath } from "@/lib/web/query";
import { StartDownload } from "./start-download";

/** Where a link to a file leads once its reader has signed in. */
export default signedInPage(({ locale, query }) => {
  const words = layoutMessages[locale];
  const file = localPath(query.file);
  if (!file || file.startsWith("/download")) notFound();
  return (
    <>
      <PageHeader title={commonMessages[locale].download} description={words.downloadStarts} />
      <StartDownload href={file} />
      <ButtonRow>
        <DownloadLink variant="primary" href={file}>
          {commonMessages[locale].download}
        </DownloadLink>
        <ButtonLink variant="quiet" href="/">
          {words.customerLinks.home}
        </ButtonLink>
      </ButtonRow>
    </>
  );
});
