// Runs before anything is drawn. Only a visitor who is about to get the welcome is shown its first round.
{
  const { dataset } = document.documentElement;
  if (location.hash) dataset.opensAnotherGame = "";
  try {
    if (Object.keys(localStorage).some((key) => key.startsWith("casement.game."))) dataset.opensAnotherGame = "";
    const theme = localStorage.getItem("casement.theme");
    if (theme) dataset.theme = theme;
  } catch {
    // Where storage is forbidden, nothing was saved.
  }
}
