-- ARGV: a message whose task was cut short, and 1 if by Redis, which costs the step no attempt.
-- Ends the leases that it holds, so that the next round sends those steps again.
even_if_full()
for _, step in ipairs(held_by(ARGV[3])) do
  redis.call('ZADD', leases, 'XX', 0, step)
  redis.call('HINCRBY', record, 'attempts:' .. step, ARGV[4] == '1' and -1 or 0)
  redis.call('HSET', record, 'holder:' .. step, '')
end
