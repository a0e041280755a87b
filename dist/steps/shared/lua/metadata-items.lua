-- A metadata field as a new list of its items, and whether it was a list. One value stands for a list of one.
return function(field)
  if not field then return {}, false end
  local is_list
  if pandoc.utils.type then
    is_list = pandoc.utils.type(field) == 'List'
  else
    is_list = type(field) == 'table' and field.t == 'MetaList'
  end
  return is_list and { table.unpack(field) } or { field }, is_list
end
