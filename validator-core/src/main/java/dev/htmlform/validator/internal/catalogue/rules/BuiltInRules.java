package dev.htmlform.validator.internal.catalogue.rules;

import dev.htmlform.validator.internal.check.Check;
import dev.htmlform.validator.internal.registry.Families;
import java.util.List;

/** The families of built-in rules. */
public final class BuiltInRules {
    /** The most used come first, since a search builds every family that it passes. */
    public static final Families<Check> ALL = new Families<>(List.of(
            TextRules::register,
            CharacterRules::register,
            NetworkRules::register,
            ComparisonRules::register,
            CrossFieldRules::register,
            ListRules::register,
            NumberRules::register,
            DateRules::register,
            LogicRules::register,
            FormatRules::register,
            UploadRules::register,
            CodeRules::register,
            MoneyRules::register,
            NationalIdRules::register,
            RefusedRules::register));

    private BuiltInRules() {}
}
