-- A SQLite database as the first release wrote it. Every later release must open it, so never edit this file.
create table schema_version (version integer primary key);
create table turns (seq integer primary key, id text not null unique, person text not null, chat text not null, message text, state text not null, at bigint not null);
create index turns_by_person on turns (person, chat, seq);
create index turns_by_age on turns (at);
create table preferences (owner text primary key, currency text, date_order text, time_zone text, reminder_days integer);
create table loans (id text primary key, person text not null, name text not null, name_key text not null, format integer not null, data text not null, revision integer not null, saved_at bigint not null, unique (person, name_key));
create table reminders (loan_id text primary key references loans (id) on delete cascade, person text not null, platform text not null, days_before integer not null, due_on text not null, send_at bigint not null, claim text, claimed_until bigint not null);
create index reminders_by_time on reminders (platform, send_at);
create index reminders_by_person on reminders (person);
create table seen_updates (id text primary key, expires_at bigint not null);
create table allowances (person text not null, kind text not null, used integer not null, expires_at bigint not null, primary key (person, kind));
create table notes (person text not null, key text not null, value text not null, expires_at bigint not null, primary key (person, key));
insert into schema_version values (1);
insert into preferences values ('telegram:42', 'INR', 'dayFirst', 'Asia/Kolkata', 3);
insert into loans values ('Zm9ybWF0LTE', 'telegram:42', 'Scooter', 'scooter', 1, '{"loan":{"currency":"INR","amount":"800000","annualRate":"11.5","tenure":{"count":48,"unit":"month"},"firstDue":"2026-01-05","prepayments":[{"size":{"amount":"50000"},"at":{"date":"2026-06-20"}}]},"earlier":[{"currency":"INR","amount":"800000","annualRate":"11.5","tenure":{"count":48,"unit":"month"},"firstDue":"2026-01-05"}],"paidThrough":"2026-12-05"}', 2, 1781913600000);
insert into reminders values ('Zm9ybWF0LTE', 'telegram:42', 'telegram', 3, '2027-01-05', 1798860600000, null, 0);
