CREATE TABLE "api_keys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"name" text NOT NULL,
	"token_hash" text NOT NULL,
	"ending" text NOT NULL,
	"site_ids" uuid[],
	"created_at" timestamp with time zone NOT NULL,
	"last_used_at" timestamp with time zone,
	"revoked_at" timestamp with time zone,
	CONSTRAINT "api_keys_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "people" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"email" text NOT NULL,
	"password_hash" text,
	"totp_key" text,
	"totp_last_step" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "people_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "bill_changes" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"position" bigserial NOT NULL,
	"changed_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "emission_factors" (
	"fiscal_year" integer PRIMARY KEY NOT NULL,
	"basic_factor" numeric NOT NULL,
	"adjusted_factor" numeric NOT NULL,
	"source" text NOT NULL,
	"is_provisional" boolean NOT NULL
);
--> statement-breakpoint
ALTER TABLE "users" DROP CONSTRAINT "users_email_unique";--> statement-breakpoint
ALTER TABLE "recovery_codes" DROP CONSTRAINT "recovery_codes_user_id_users_id_fk";
--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "is_from_provider" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "person_id" uuid;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "signed_out_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "corporate_number" text;--> statement-breakpoint
ALTER TABLE "retailer" ADD COLUMN "leaves_second_factor_to_provider" boolean DEFAULT false NOT NULL;--> statement-breakpoint
-- A person takes the id of their one user so far, so that recovery codes and counted attempts stay theirs.
INSERT INTO people (id, email, password_hash, totp_key, totp_last_step)
SELECT id, email, password_hash, totp_key, totp_last_step FROM users WHERE password_hash IS NOT NULL;
--> statement-breakpoint
UPDATE users SET person_id = id WHERE password_hash IS NOT NULL;
--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "api_keys_user_id_index" ON "api_keys" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "bill_changes_customer_id_position_index" ON "bill_changes" USING btree ("customer_id","position");--> statement-breakpoint
ALTER TABLE "recovery_codes" ADD CONSTRAINT "recovery_codes_user_id_people_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "users" ADD CONSTRAINT "users_person_id_people_id_fk" FOREIGN KEY ("person_id") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "users_person_id_index" ON "users" USING btree ("person_id");--> statement-breakpoint
ALTER TABLE "users" DROP COLUMN "password_hash";--> statement-breakpoint
ALTER TABLE "users" DROP COLUMN "totp_key";--> statement-breakpoint
ALTER TABLE "users" DROP COLUMN "totp_last_step";--> statement-breakpoint
ALTER TABLE "users" ADD CONSTRAINT "users_email_customerId_unique" UNIQUE NULLS NOT DISTINCT("email","customer_id");
--> statement-breakpoint
INSERT INTO bill_changes (bill_id, customer_id, changed_at)
SELECT b.id, b.customer_id, greatest(
  b.created_at,
  (SELECT max(e.created_at) FROM ledger_entries e WHERE e.bill_id = b.id),
  (SELECT c.created_at FROM bills c WHERE c.corrects_bill_id = b.id))
FROM bills b ORDER BY b.created_at, b.number;
--> statement-breakpoint
-- Writers hold the customer's lock already. Taking it here too keeps the order true even for one that does not.
CREATE FUNCTION note_issued_bills() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM customers WHERE id IN (SELECT customer_id FROM issued) ORDER BY id FOR NO KEY UPDATE;
  INSERT INTO bill_changes (bill_id, customer_id, changed_at)
  SELECT id, customer_id, clock_timestamp() FROM issued ORDER BY number;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER note_issued AFTER INSERT ON bills REFERENCING NEW TABLE AS issued
  FOR EACH STATEMENT EXECUTE FUNCTION note_issued_bills();
--> statement-breakpoint
-- Its argument is the column that names the bill.
CREATE FUNCTION note_changed_bills() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  ids uuid[];
BEGIN
  EXECUTE format('SELECT array_agg(DISTINCT %I) FROM changed', TG_ARGV[0]) INTO ids;
  PERFORM FROM customers WHERE id IN (SELECT customer_id FROM bill_changes WHERE bill_id = ANY (ids))
    ORDER BY id FOR NO KEY UPDATE;
  UPDATE bill_changes SET changed_at = clock_timestamp() WHERE bill_id = ANY (ids);
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER note_changed AFTER UPDATE ON bills REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION note_changed_bills('id');
--> statement-breakpoint
CREATE TRIGGER note_changed AFTER INSERT ON ledger_entries REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION note_changed_bills('bill_id');
--> statement-breakpoint
CREATE TRIGGER note_inserted AFTER INSERT ON bill_collections REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION note_changed_bills('bill_id');
--> statement-breakpoint
CREATE TRIGGER note_updated AFTER UPDATE ON bill_collections REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION note_changed_bills('bill_id');
--> statement-breakpoint
CREATE TRIGGER note_deleted AFTER DELETE ON bill_collections REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION note_changed_bills('bill_id');
