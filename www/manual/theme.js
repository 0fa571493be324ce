// Runs before anything is drawn, and gives the manual the theme that was chosen in the playground.
{
  const followTheme = () => {
    try {
      const theme = localStorage.getItem("casement.theme");
      if (theme) document.documentElement.dataset.theme = theme;
    } catch {
      // Where storage is forbidden, the system's theme applies.
    }
  };
  followTheme();
  // The choice may change in another tab, or while this page waits in the browser's history.
  addEventListener("storage", followTheme);
  addEventListener("pageshow", followTheme);
}
