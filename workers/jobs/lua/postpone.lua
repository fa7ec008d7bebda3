-- ARGV: a chunk that could not be stored, the seconds that it may wait in all, and the error past
-- them. Each pause is as long as all before it, within bounds. The try costs it no attempt.
local step = id .. ':' .. ARGV[3]
if not field('attempts:' .. step) then return end
even_if_full()
local waited = tonumber(field('paused:' .. step)) or 0
if waited >= tonumber(ARGV[4]) then return finish('failed', 'error', ARGV[5]) end
local seconds = math.min(math.max(waited, 1), LONGEST_PAUSE_S)
redis.call('HINCRBY', record, 'attempts:' .. step, -1)
redis.call('HSET', record, 'holder:' .. step, '')
pause(step, seconds, waited + seconds)
