// Reloads the page when there is a newer build. A browser has few connections to one host, so a hidden tab gives up its own.
(() => {
  const { build } = document.currentScript.dataset;
  let builds;
  const follow = () => {
    builds?.close();
    if (document.hidden) return;
    builds = new EventSource('/.panpress/builds');
    builds.onmessage = ({ data }) => data !== build && location.reload();
  };
  document.addEventListener('visibilitychange', follow);
  follow();
})();
