CREATE TABLE "terms_documents" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"terms" text NOT NULL,
	"from_day" date NOT NULL,
	"pdf" "bytea",
	"articles" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "terms_documents_terms_fromDay_unique" UNIQUE("terms","from_day")
);
--> statement-breakpoint
ALTER TABLE "sites" ADD COLUMN "billing_address" jsonb;