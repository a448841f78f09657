-- The kernels in Lua: luajit peer.lua NAME N
local floor, min, kernels = math.floor, math.min, {}
local function filled(last, value) local v = {} for i = 0, last do v[i] = value end return v end
local function matrix(n) local m = {} for i = 0, n - 1 do m[i] = filled(n - 1, 0) end return m end
local function slice(v, from, to) local out = {} for i = from, to do out[i - from + 1] = v[i] end return out end
local function fib(k) if k < 2 then return k end return fib(k - 1) + fib(k - 2) end

local function sort(v)
  if #v < 2 then return v end
  local half = floor(#v / 2)
  local a, b, out, i, j = sort(slice(v, 1, half)), sort(slice(v, half + 1, #v)), {}, 1, 1
  local na, nb = #a, #b
  for k = 1, na + nb do
    if j > nb or i <= na and a[i] <= b[j] then out[k] = a[i]; i = i + 1 else out[k] = b[j]; j = j + 1 end
  end
  return out
end

kernels.fib = fib

function kernels.collatz(n)
  local steps = 0
  for i = 1, n do
    local x = i
    while x ~= 1 do
      if x % 2 == 0 then x = x / 2 else x = 3 * x + 1 end
      steps = steps + 1
    end
  end
  return steps
end

function kernels.primes(n)
  local count = 0
  for i = 2, n do
    local prime, d = true, 2
    while prime and d * d <= i do
      if i % d == 0 then prime = false end
      d = d + 1
    end
    if prime then count = count + 1 end
  end
  return count
end

function kernels.sieve(n)
  local count = 0
  for _ = 1, 100 do
    local prime = filled(n, true)
    for i = 2, n do
      if prime[i] then
        count = count + 1
        for j = i + i, n, i do prime[j] = false end
      end
    end
  end
  return count
end

function kernels.matmul(n)
  local a, b, c, total = matrix(n), matrix(n), matrix(n), 0
  for i = 0, n - 1 do
    for j = 0, n - 1 do a[i][j] = (i + 2 * j) % 7 * 0.5; b[i][j] = (3 * i + j) % 5 * 0.25 end
  end
  for i = 0, n - 1 do
    for j = 0, n - 1 do
      for k = 0, n - 1 do c[i][j] = c[i][j] + a[i][k] * b[k][j] end
      total = total + c[i][j]
    end
  end
  return floor(total)
end

function kernels.mandelbrot(n)
  local total = 0
  for row = 0, n - 1 do
    for column = 0, n - 1 do
      local cx, cy, x, y, k = 3 * column / n - 2, 2 * row / n - 1, 0, 0, 0
      while k < 300 and x * x + y * y <= 4 do x, y, k = x * x - y * y + cx, 2 * x * y + cy, k + 1 end
      total = total + k
    end
  end
  return total
end

function kernels.mergesort(n)
  local v, seed = {}, 1
  for i = 1, n do seed = seed * 16807 % 2147483647; v[i] = seed % 1000000 end
  v = sort(v)
  return v[1] + v[floor(n / 3) + 1] + v[n]
end

function kernels.distance(n)
  local a, b, seed, letters, above = {}, {}, 1, { [0] = "a", "c", "g", "t" }, {}
  for i = 1, n do
    seed = seed * 16807 % 2147483647; a[i] = letters[seed % 4]
    seed = seed * 16807 % 2147483647; b[i] = letters[seed % 4]
  end
  a, b = table.concat(a), table.concat(b)
  for i = 0, n do above[i] = i end
  for i = 1, n do
    local row = filled(n, 0)
    row[0] = i
    for j = 1, n do
      row[j] = min(min(above[j], row[j - 1]) + 1, above[j - 1] + (a:byte(i) == b:byte(j) and 0 or 1))
    end
    above = row
  end
  return above[n]
end

function kernels.heat(n)
  local plate = matrix(n)
  plate[0] = filled(n - 1, 100)
  for _ = 1, 600 do
    local next = { [0] = plate[0] }
    for i = 1, n - 2 do
      local row = { [0] = 0 }
      for j = 1, n - 2 do row[j] = (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]) / 4 end
      row[n - 1], next[i] = 0, row
    end
    next[n - 1] = plate[n - 1]
    plate = next
  end
  return floor(plate[5][n / 2] * 1000)
end

local function swap(v, i, j) v[i], v[j] = v[j], v[i] end

local function sift(v, i, size)
  local child = 2 * i + 1
  while child < size do
    if child + 1 < size and v[child + 1] > v[child] then child = child + 1 end
    if v[i] >= v[child] then return end
    swap(v, i, child)
    i, child = child, 2 * child + 1
  end
end

function kernels.heapsort(n)
  local v, seed = {}, 1
  for i = 0, n - 1 do seed = seed * 16807 % 2147483647; v[i] = seed % 1000000 end
  for i = n - 1, 0, -1 do sift(v, i, n) end
  for size = n - 1, 1, -1 do swap(v, 0, size); sift(v, 0, size) end
  return v[0] + v[floor(n / 3)] + v[n - 1]
end

print(string.format("%.0f", kernels[arg[1]](tonumber(arg[2]))))
