// Says why the page cannot start. This is a plain ES5 script apart from the bundle, so that it runs where the bundle
// cannot be parsed, and it is a file because the page's policy allows no inline script.
(function () {
  function show(id) {
    document.getElementById(id).removeAttribute('hidden');
  }

  // The newest features that the page uses. They set the versions in vite.config.ts.
  var isSupported =
    CSS.supports('grid-template-columns', 'subgrid') && // Chrome 117
    CSS.supports('content', '"a" / "b"'); // Firefox 128, Safari 17.4

  if (!isSupported) return show('old-browser');

  // A cached copy of the page can name a bundle that a new deployment has removed.
  var bundle = document.querySelector('script[type="module"]');
  bundle.addEventListener('error', function () {
    show('missing-bundle');
  });
  document.querySelector('#missing-bundle button').addEventListener('click', function () {
    location.reload();
  });
})();
