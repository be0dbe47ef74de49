package store;

import java.io.IOException;
import java.util.List;
import java.util.function.IntSupplier;

public class Cart extends Basket implements Priced {
    final String owner = new String("Ada");
    int discount;

    @Traced
    @Override
    public int total() {
        return 7;
    }

    public long total(long tax) throws IOException {
        return tax;
    }

    @Override
    public String label() {
        return "cart";
    }

    public static Cart empty() {
        return new Cart();
    }

    @Traced
    native void flush();

    @Traced
    <T> T first(List<T> items) {
        return items.get(0);
    }

    public static class Line {
        public int price;

        public int price() {
            return price;
        }
    }

    public static void main(String[] arguments) {
        System.out.println("new");
        Cart cart = empty();
        System.out.println("call");
        IntSupplier total = cart::total;
        total.getAsInt();
        System.out.println("set");
        cart.discount = 1;
    }
}

class Basket {
    @Traced
    public Object label() {
        return "basket";
    }

    public void clear() {}

    private void audit() {}
}

interface Priced {
    int total();
}

@interface Traced {}
