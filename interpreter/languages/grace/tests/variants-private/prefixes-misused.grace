#pragma visibilityKeywords
class a {
    public method m is confidential { } // expect error: annotation-does-not-apply both
    private method n is required // expect error: annotation-does-not-apply
}
