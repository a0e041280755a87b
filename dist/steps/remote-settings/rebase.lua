-- The pictures of a remote source lie beside it, not in the workspace.
return function(_, config)
  return {
    Image = function(image)
      if image.src:match('^%a[%w+.-]+:') or image.src:match('^//') or pandoc.mediabag.lookup(image.src) then
        return nil
      end
      image.src = (image.src:match('^/') and config.origin or config.folder) .. image.src
      return image
    end,
  }
end
