// Live validation for <form data-live-validation>. When a field loses focus, this asks FormValidationFilter about it
// and marks it as the server would. It holds no rule and no message of its own.
"use strict";
{
  /** So many of the fields left last are asked about again, since their rules may read the field that changed. */
  const MOST_REMEMBERED = 30;
  const NOT_FIELDS = ["button", "hidden", "image", "reset", "submit"];

  /** For each form: the names that the user has left, and the one request whose answer still counts. */
  const states = new WeakMap();
  const messages = new WeakMap();
  const edited = new WeakSet();
  let pointerIsDown = false;
  let heldBack = [];

  // ---- Reading the form

  /** A control named "action" or "elements" hides the form's own property of that name. */
  const property = (form, name) => Reflect.get(HTMLFormElement.prototype, name, form);
  const setting = (control, name) => control.getAttribute(name) ?? control.form.getAttribute(name) ?? "";
  const tokens = (text) => text?.match(/\S+/g) ?? [];
  const descriptions = (control) => tokens(control.getAttribute("aria-describedby"));
  const isBox = (control) => control.type === "checkbox" || control.type === "radio";
  const isInvalid = (control) => control.getAttribute("aria-invalid") === "true";
  const isField = (element) =>
    element.matches("input, select, textarea") &&
    !element.matches(":disabled") &&
    element.name !== "" &&
    !NOT_FIELDS.includes(element.type);
  const fieldsOf = (form) => [...property(form, "elements")].filter(isField);
  const controlsOf = (form, name) => fieldsOf(form).filter((control) => control.name === name);

  function isLive(element) {
    const form = element.form;
    return form?.hasAttribute("data-live-validation") && property(form, "method") === "post" && isField(element);
  }

  function stateOf(form) {
    return states.get(form) ?? states.set(form, { left: new Set(), request: null }).get(form);
  }

  /** The server knows selectors that browsers do not. Those match nothing here. */
  function attempt(search) {
    try {
      return search();
    } catch {
      return null;
    }
  }

  /** The elements that were copied from a row template together with this control. */
  function rowOf(control) {
    const partsOf = (parent) => [...parent.children].filter((part) => !part.hasAttribute("data-error-for"));
    const indexes = control.name.match(/\d+/g) ?? [];
    for (const { content, dataset } of document.querySelectorAll("template[data-row-index]")) {
      let original = [...content.querySelectorAll("[name]")].find((candidate) =>
        indexes.some((index) => candidate.getAttribute("name").replaceAll(dataset.rowIndex, index) === control.name),
      );
      let copy = control;
      while (original?.parentElement && copy.parentElement !== document.body) {
        [original, copy] = [original.parentElement, copy.parentElement];
      }
      if (original) {
        const siblings = partsOf(copy.parentElement);
        const start = Math.max(0, siblings.indexOf(copy) - partsOf(content).indexOf(original));
        return siblings.slice(start, start + partsOf(content).length);
      }
    }
    return [];
  }

  function selectedHolder(control) {
    const selector = control.getAttribute("data-error-template-selector");
    const firstIn = (part) => (part.matches(selector) ? part : part.querySelector(selector));
    return selector && attempt(() => rowOf(control).map(firstIn).find(Boolean) ?? document.querySelector(selector));
  }

  /** The element that shows a field's messages, if it has one yet. */
  function holderOf(controls) {
    const { form, name } = controls[0];
    const linked = controls.flatMap(descriptions).map((id) => document.getElementById(id));
    return (
      controls.map(selectedHolder).find(Boolean) ??
      linked.find((element) => element?.hasAttribute("data-error-for")) ??
      form.querySelector(`[data-error-for="${CSS.escape(name)}"]`)
    );
  }

  const failingAt = (form, holder) =>
    fieldsOf(form).filter((control) => isInvalid(control) && descriptions(control).includes(holder?.id));

  // ---- Writing a verdict

  function insertHolder(controls) {
    const last = controls.at(-1);
    const labels = isBox(last) ? [...last.labels] : [];
    const holder = document.createElement("span");
    holder.className = "field-error";
    holder.dataset.errorFor = last.name;
    (labels.find((label) => label === last.parentElement || label === last.nextElementSibling) ?? last).after(holder);
    return holder;
  }

  function freshId(name) {
    const base = `${name}-error`.replace(/\W+/g, "-");
    let id = base;
    for (let number = 1; document.getElementById(id); number++) {
      id = `${base}_${number}`;
    }
    return id;
  }

  function link(control, holder, linked) {
    const ids = new Set(descriptions(control));
    ids[linked ? "add" : "delete"](holder.id);
    if (ids.size > 0) {
      control.setAttribute("aria-describedby", [...ids].join(" "));
    } else {
      control.removeAttribute("aria-describedby");
    }
  }

  /** Fields may share a holder, so it shows the messages of all that still fail. */
  function writeMessages(form, holder) {
    const failing = failingAt(form, holder);
    const texts = new Map(failing.map((control) => [control.name, messages.get(control)]));
    const text = [...texts.values()].filter(Boolean).join(" ");
    if (text !== holder.textContent && (text !== "" || failing.length === 0)) {
      holder.textContent = text;
    }
    holder.hidden = failing.length === 0;
  }

  function classTargetOf(control) {
    const selector = setting(control, "data-error-class-target");
    return attempt(() => control.parentElement.closest(selector)) ?? control;
  }

  /** Controls may share a wrapper, and there an error wins. */
  function writeClasses(form, target) {
    const judged = fieldsOf(form).filter(
      (control) => control.hasAttribute("aria-invalid") && target.contains(control) && classTargetOf(control) === target,
    );
    const classes = (controls, name) => controls.flatMap((control) => tokens(setting(control, name)));
    const failing = judged.filter(isInvalid);
    target.classList.remove(...classes(judged, "data-error-class"), ...classes(judged, "data-valid-class"));
    target.classList.add(
      ...(failing.length > 0 ? classes(failing, "data-error-class") : classes(judged, "data-valid-class")),
    );
  }

  function canJudge(controls, invalid) {
    if (controls.length === 0 || controls.some((control) => control.type === "file")) {
      return false;
    }
    if (invalid) {
      // An answer names the field, but not which of several text controls failed.
      return controls.length === 1 || controls.every(isBox);
    }
    // An error that came with the page may be the handler's, which live validation never hears of.
    const cameWithPage = controls.some((control) => isInvalid(control) && !messages.has(control));
    return !cameWithPage || controls.some((control) => edited.has(control));
  }

  function show(form, name, errors) {
    const controls = controlsOf(form, name);
    const invalid = errors.length > 0;
    if (!canJudge(controls, invalid)) {
      return;
    }
    for (const group of invalid || controls.every(isBox) ? [controls] : controls.map((control) => [control])) {
      const holder = invalid ? (holderOf(group) ?? insertHolder(group)) : group.some(isInvalid) && holderOf(group);
      for (const control of group) {
        control.setAttribute("aria-invalid", invalid);
        messages.set(control, errors.map((error) => error.message).join(" "));
      }
      if (holder) {
        holder.id ||= freshId(name);
        group.forEach((control) => link(control, holder, invalid));
        writeMessages(form, holder);
      }
    }
    new Set(controls.map(classTargetOf)).forEach((target) => writeClasses(form, target));
  }

  // ---- Asking the server

  /** Resolves to the errors of the named fields, or to null if the answer is no verdict on them. */
  async function ask(form, names, signal) {
    const values = [...new FormData(form)]
      .filter(([, value]) => typeof value === "string")
      .map(([name, value]) => [name, value.replace(/\r\n?|\n/g, "\r\n")]);
    const response = await fetch(property(form, "action"), {
      method: "POST",
      headers: { Accept: "application/problem+json", "X-Validate-Only": names.map(encodeURIComponent).join(",") },
      // Sent and labelled as UTF-8, whatever the page's charset.
      body: new URLSearchParams(values),
      mode: "same-origin",
      redirect: "manual",
      signal,
    });
    if (response.status === 204) {
      return [];
    }
    if (response.status !== 422 || !response.headers.get("Content-Type")?.startsWith("application/problem+json")) {
      return null;
    }
    const { errors } = await response.json();
    // An error of the whole form, such as a limit, means that the fields were not checked.
    return errors.length > 0 && errors.every((error) => error.field) ? errors : null;
  }

  /** A message that appears during a click would move the button from under the pointer. */
  const pointerRelease = () => pointerIsDown && new Promise((resume) => heldBack.push(resume));

  async function check({ form, name }) {
    const state = stateOf(form);
    const sharers = failingAt(form, holderOf(controlsOf(form, name))).map((control) => control.name);
    state.left.delete(name);
    state.left = new Set([...state.left, ...sharers, name].slice(-MOST_REMEMBERED));
    state.request?.abort();
    const { signal } = (state.request = new AbortController());

    const errors = await ask(form, [...state.left], signal).catch(() => null);
    await pointerRelease();
    if (errors && !signal.aborted) {
      for (const field of state.left) {
        show(form, field, errors.filter((error) => error.field === field));
      }
    }
  }

  // ---- Events. Listening on the document covers forms and rows that are added later.

  const on = (types, listener) => types.forEach((type) => document.addEventListener(type, listener, true));

  on(["focusout"], ({ target, relatedTarget }) => {
    const windowLostFocus = target === document.activeElement;
    const staysInGroup = isBox(target) && relatedTarget?.name === target.name;
    if (isLive(target) && target.type !== "file" && !windowLostFocus && !staysInGroup) {
      check(target);
    }
  });

  on(["input", "change"], ({ type, target }) => {
    if (!isLive(target)) {
      return;
    }
    edited.add(target);
    // An answer that is on its way is about the old value.
    stateOf(target.form).left.delete(target.name);
    // A choice is complete when it is made, and Safari gives a clicked box no focus to lose.
    if (type === "change" && (isBox(target) || target.matches("select")) && isInvalid(target)) {
      check(target);
    }
  });

  on(["submit", "reset"], ({ target }) => {
    states.get(target)?.request?.abort();
    states.delete(target);
  });

  // A native menu swallows the pointerup, so any sign that no button is down ends the wait.
  on(["pointerdown", "pointerup", "pointercancel", "pointermove", "keydown"], ({ buttons }) => {
    pointerIsDown = buttons > 0;
    if (!pointerIsDown) {
      heldBack.forEach((resume) => setTimeout(resume));
      heldBack = [];
    }
  });
}
