open module consumer {
    requires dev.htmlform.validator;
}
