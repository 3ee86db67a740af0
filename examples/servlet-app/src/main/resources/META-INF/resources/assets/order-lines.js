// Adds and removes the lines of the order form. The server checks each one against the same <template>.
const template = document.querySelector("#line-template");
const list = template.parentElement;
const addButton = document.querySelector("#add-line");

// After an error the page comes back with the added lines in it, so go on from the last of them.
let nextIndex = Number(template.previousElementSibling.dataset.line) + 1;

addButton.addEventListener("click", () => {
  template.insertAdjacentHTML("beforebegin", template.innerHTML.replaceAll(template.dataset.rowIndex, nextIndex++));
  template.previousElementSibling.querySelector("select").focus();
});

list.addEventListener("click", ({ target }) => {
  if (target.matches(".remove")) {
    target.closest("li").remove();
    addButton.focus();
  }
});

addButton.hidden = false;
