-- Clicks without repeats, counted by session, under a TTL so short that entries expire all through the run.
SET 'table.exec.state.ttl' = '50 ms';

CREATE TABLE outcome (session_id STRING, clicks BIGINT, last_ms BIGINT) WITH ('connector' = 'blackhole');

INSERT INTO outcome
SELECT session_id, COUNT(*), MAX(sent_ms) FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY event_id ORDER BY arrived_at) AS n FROM clicks
) WHERE n = 1 GROUP BY session_id;
