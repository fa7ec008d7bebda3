-- ARGV: a message that a worker has in hand. Extends the leases that it holds.
even_if_full()
for _, step in ipairs(held_by(ARGV[3])) do
  redis.call('ZADD', leases, 'XX', digits(now + LEASE), step)
end
