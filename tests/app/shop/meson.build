window_test_programs += files('test-part-tab.c',
'test-shop-dialogs.c', 'test-sidebar.c')
