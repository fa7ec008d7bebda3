-- ARGV: as for `claim`. Returns the calculation and the request.
if not claim(id, unpack(ARGV, 3)) then return nil end
set_status('running')
redis.call('HSETNX', record, 'started_at', digits(now))
return redis.call('HMGET', record, 'calculation', 'request')
