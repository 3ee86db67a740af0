package dev.htmlform.example.servlet;

import java.math.BigDecimal;

/** What the shop sells, with prices in euros. */
enum Product {
    NOTEBOOK("Notebook", "6.50"),
    PENCILS("Box of pencils", "4.20"),
    FOUNTAIN_PEN("Fountain pen", "38.00"),
    INK("Bottle of ink", "9.90");

    private final String label;
    private final BigDecimal price;

    Product(String label, String price) {
        this.label = label;
        this.price = new BigDecimal(price);
    }

    String label() {
        return label;
    }

    BigDecimal price() {
        return price;
    }
}
