package dev.htmlform.validator.internal.catalogue.filters;

import dev.htmlform.validator.internal.check.Transform;
import dev.htmlform.validator.internal.registry.Families;
import java.util.List;

/** The families of built-in filters. */
public final class BuiltInFilters {
    /** The most used come first, since a search builds every family that it passes. */
    public static final Families<Transform> ALL = new Families<>(List.of(
            EverydayFilters::register,
            CaseFilters::register,
            WhiteSpaceFilters::register,
            HtmlFilters::register,
            ConvertingFilters::register,
            ReplacingFilters::register,
            CuttingFilters::register,
            CleaningFilters::register,
            RefusedFilters::register));

    private BuiltInFilters() {}
}
