package web;

public class Page implements View {
    public String text() {
        return "page";
    }
}
