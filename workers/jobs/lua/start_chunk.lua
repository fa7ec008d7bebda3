-- ARGV: the chunk, then as for `claim`.
-- Returns the request, rows in a chunk, rows in all, a chunk now released or 0, and 1 if this
-- chunk is already finished.
local step = id .. ':' .. ARGV[3]
if not field('attempts:' .. step) then return nil end

-- While a chunk waits for the storage, no new one starts, and so none is released.
if not field('holder:' .. step) then
  for _, other in ipairs(open_steps()) do
    if (tonumber(field('paused:' .. other)) or 0) > 0 then return pause(step, 2, 0) end
  end
end

local may_run, is_first_try = claim(step, unpack(ARGV, 4))
if not may_run then return nil end

local released = 0
if is_first_try and tonumber(field('released')) < tonumber(field('chunks')) then
  released = redis.call('HINCRBY', record, 'released', 1) - 1
  enqueue(id .. ':' .. released, 'sweeps')
end
local finished = redis.call('HEXISTS', key('chunks', id), ARGV[3])
return {field('request'), tonumber(field('chunk_rows')), tonumber(field('total')), released, finished}
