-- ARGV: the chunk, its rows, its summary, the seconds it took, the most that all chunks may take,
-- and the error past that.
-- Returns 1 if every chunk is finished. A chunk counts once, however often it runs.
if not is_active() then return 0 end
if redis.call('HSETNX', key('chunks', id), ARGV[3], ARGV[5]) == 1 then
  redis.call('HINCRBY', record, 'done', ARGV[4])
  redis.call('HINCRBYFLOAT', record, 'work_s', ARGV[6])
end
-- The last step stays open until the sweep is concluded, so that it comes again if need be.
if redis.call('HLEN', key('chunks', id)) == tonumber(field('chunks')) then return 1 end
retire(id .. ':' .. ARGV[3])
if tonumber(field('work_s')) > tonumber(ARGV[7]) then finish('failed', 'error', ARGV[8]) end
return 0
