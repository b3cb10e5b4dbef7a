<?xml version="1.0" encoding="utf-8"?>
<view class="test.needy.Screen$Canvas" />
