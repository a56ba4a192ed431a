// Tells the server the browser's time zone, and reloads once if the page was made for another.
(() => {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const cookie = `cldr-zone=${encodeURIComponent(zone)}`;
  const stored = () => document.cookie.split("; ").includes(cookie);
  if (!zone || stored()) {
    return;
  }
  document.cookie = `${cookie}; path=/; max-age=31536000; samesite=lax`;
  if (stored() && zone !== document.documentElement.dataset.zone) {
    location.reload();
  }
})();
