from django.contrib import admin
from django.urls import path
from rest_framework import routers, serializers, viewsets

from ..events.models import Booking, Event
from .models import Reminder


def serializer_of(model):
    meta = type("Meta", (), {"model": model, "fields": "__all__"})
    return type(f"{model.__name__}Serializer", (serializers.ModelSerializer,), {"Meta": meta})


router = routers.SimpleRouter()
for model in (Event, Booking, Reminder):
    options = {"queryset": model.objects.all(), "serializer_class": serializer_of(model)}
    view = type(model.__name__, (viewsets.ModelViewSet,), options)
    router.register(f"api/{model._meta.model_name}", view)

urlpatterns = [path("admin/", admin.site.urls), *router.urls]
