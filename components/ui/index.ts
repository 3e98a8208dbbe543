// For server components. A client component imports the one file that it needs.
export { ActionButton, ActionForm } from "./action-form";
export { Alert } from "./alert";
export { Badge, type Tone } from "./badge";
export { AnchorButton, ButtonLink, ButtonRow, DownloadLink } from "./button";
export { DataTable, type Column } from "./data-table";
export { DescriptionList, type Description } from "./description-list";
export { Disclosure } from "./disclosure";
export { EmptyState } from "./empty-state";
export {
  CheckboxField,
  CheckboxGroup,
  DateField,
  FieldRow,
  MonthField,
  NumberField,
  RadioField,
  SelectField,
  TextAreaField,
  TextField,
  type Option,
} from "./fields";
export { FilterForm } from "./filter-form";
export { HiddenFields } from "./hidden-fields";
export { Link } from "./link";
export { Noted } from "./noted";
export { optionsOf } from "./options";
export { PageHeader } from "./page-header";
export { Pagination } from "./pagination";
export { AutoRefresh, Progress } from "./progress";
export { Confirmation, ReviewList } from "./review";
export { Columns, Note, Section, Subheading } from "./section";
export { Stat, Stats } from "./stat";
export { Tabs } from "./tabs";
