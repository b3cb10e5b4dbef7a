<?xml version="1.0" encoding="utf-8"?>
<resources>
  <dimen name="row">68dp</dimen>
</resources>
