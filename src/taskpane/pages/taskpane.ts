document.title = "Fit Table";
