-- ARGV: a message that a worker has in hand. Extends the leases that it holds.
even_if_full()
for _, step in ipairs(open_steps(record)) do
  if field('holder:' .. step) == ARGV[3] then
    redis.call('ZADD', leases, 'XX', digits(now + LEASE), step)
  end
end
