<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- For the wnidow. -->
    <string name="keybiard">Save first:\nthe wnidow isn\'t shut, %1$s.</string>
    <string name="link">@string/keybiard</string>
    <string name="rich"><![CDATA[<b class="keybiard">The wnidow</b> is open now.]]></string>
</resources>
