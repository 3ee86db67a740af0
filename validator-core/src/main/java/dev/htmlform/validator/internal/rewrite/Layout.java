package dev.htmlform.validator.internal.rewrite;

import dev.htmlform.validator.internal.scan.RowTemplate;
import dev.htmlform.validator.internal.scan.ScannedForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every place at which a page may be edited. It holds offsets and no source, so pages that differ in tokens share it. */
public final class Layout {
    final List<FieldSlots> fields;
    final List<TemplateSlots> templates;
    final @Nullable SummarySlot summary;
    final Spot formErrors;
    final boolean placesAfter;
    final int formStart;
    final int formEnd;
    final int pageEnd;
    private final int tagCount;

    public Layout(ScannedForm form) {
        Targets targets = new Targets(form);
        SlotFinder finder = new SlotFinder(form, targets, null);
        fields = finder.fields(form.fields());
        templates = new ArrayList<>();
        for (RowTemplate template : form.templates()) {
            templates.add(new SlotFinder(form, targets, template).template(template));
        }
        summary = SummaryFinder.find(form, targets);
        formErrors = finder.formErrors();
        placesAfter = form.setting("data-error-placement").equalsIgnoreCase("after");
        formStart = form.start();
        formEnd = form.end();
        pageEnd = form.page().source().length();
        tagCount = targets.tagCount();
    }

    /** How many tags may be edited, as a measure of its size. */
    public int tagCount() {
        return tagCount;
    }
}
