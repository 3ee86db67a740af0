package dev.htmlform.validator.internal.compiled;

import dev.htmlform.validator.model.FormSelector;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A page with its tokens cut out, and the selector of its form. Equal skeletons are equal in every other character. */
final class Skeleton {
    private final String text;
    private final int[] cuts;
    private final FormSelector selector;
    private final int hash;

    Skeleton(String source, List<Token> tokens, FormSelector selector) {
        StringBuilder kept = new StringBuilder(source.length());
        cuts = new int[tokens.size()];
        int done = 0;
        for (int i = 0; i < cuts.length; i++) {
            cuts[i] = kept.append(source, done, tokens.get(i).start()).length();
            done = tokens.get(i).end();
        }
        text = kept.append(source, done, source.length()).toString();
        this.selector = selector;
        // The processor has an instruction for this checksum, which makes it many times faster than String.hashCode.
        CRC32C checksum = new CRC32C();
        checksum.update(text.getBytes(StandardCharsets.UTF_8));
        hash = 31 * (int) checksum.getValue() + selector.hashCode();
    }

    int length() {
        return text.length();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Skeleton that
                && hash == that.hash
                && Arrays.equals(cuts, that.cuts)
                && selector.equals(that.selector)
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
