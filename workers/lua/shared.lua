-- Put before each of the other scripts.
local record, ended, index, expiry = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local id, ttl = ARGV[1], tonumber(ARGV[2])

local clock = redis.call('TIME')
local now = clock[1] * 1e6 + clock[2]

-- Lua would print sixteen digits with an exponent.
local function digits(number) return string.format('%.0f', number) end

local function is_active()
  local status = redis.call('HGET', record, 'status')
  return status == 'queued' or status == 'running'
end

local function wake_waiters()
  redis.call('RPUSH', ended, 1)
  redis.call('EXPIRE', ended, 5)
end

local function finish(status, ...)
  local expires = now + ttl * 1e6
  redis.call('HSET', record, 'status', status, 'finished_at', digits(now),
    'expires_at', digits(expires), ...)
  if status == 'succeeded' then
    redis.call('HSET', record, 'done', redis.call('HGET', record, 'total'))
  end
  redis.call('EXPIRE', record, ttl)
  redis.call('ZADD', expiry, digits(expires), id)
  wake_waiters()
end

